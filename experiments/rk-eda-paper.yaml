# yaml-language-server: $schema=descriptor.schema.json
# Does our rk-eda give Table 3 of Ayodele, McCall and Regnier-Coudert (PPSN 2016)? The settings, the budget and the
# number of runs are that paper's. Yes, if the column test calls all 19 cells together consistent; no, if it says they differ.
name: rk-eda-paper
instances:
  - {use: bays29, problem: tsp}
  - {use: berlin52, problem: tsp}
  - {use: dantzig42, problem: tsp}
  - {use: fri26, problem: tsp}
  - {use: ta001, problem: makespan}
  - {use: ta002, problem: makespan}
  - {use: ta011, problem: makespan}
  - {use: ta012, problem: makespan}
  - {use: ta041, problem: makespan}
  - {use: ta042, problem: makespan}
  - {use: ta081, problem: makespan}
  - {use: ta082, problem: makespan}
  - {use: tai15a, problem: qap}
  - {use: tai15b, problem: qap}
  - {use: tai40a, problem: qap}
  - {use: tai40b, problem: qap}
  - {use: t65b11xx, problem: linear-ordering}
  - {use: be75np, problem: linear-ordering}
  - {use: be75oi, problem: linear-ordering}
algorithms:
  - {use: rk-eda, population: 50, selection: 0.1}
runs: 10
seed: 1
evaluations: 1000*n^2
published: {file: published/ayodele2016.csv, values: costs, sd: sd, runs: 10}
