name: external-program
instances:
  - tai12a
  - {label: ward, flow: ward-flow.csv, distance: ward-distance.csv}
algorithms:
  - label: python-search
    command: [python3, search.py, "{instance}", "{seed}", "{budget}"]
    timeout: 60
  - robust-tabu
runs: 3
evaluations: 20*n^2
