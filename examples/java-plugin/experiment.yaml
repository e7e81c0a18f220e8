name: java-plugin
plugins: [hill-climber.jar]
instances: [tai12a, tai15a, tai20a]
algorithms:
  - hill-climber
  - {use: hill-climber, label: impatient, patience: n}
  - kicked-descent
  - hamming-kmm
runs: 5
