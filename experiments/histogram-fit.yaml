# yaml-language-server: $schema=descriptor.schema.json
# Which population explains the three histogram cells of tai60a in Table 3? The one with the least
# sum of squared differences goes into histogram-test. Experiment 3 has 10n.
name: histogram-fit
instances: [tai60a]
algorithms:
  - {use: ehbsa-wt, label: ehbsa-wt-1n, population: 1*n}
  - {use: ehbsa-wt, label: ehbsa-wt-2n, population: 2*n}
  - {use: ehbsa-wt, label: ehbsa-wt-3n, population: 3*n}
  - {use: ehbsa-wt, label: ehbsa-wt-5n, population: 5*n}
  - {use: ehbsa-wt, label: ehbsa-wt-7n, population: 7*n}
  - {use: nhbsa-wt, label: nhbsa-wt-1n, population: 1*n}
  - {use: nhbsa-wt, label: nhbsa-wt-2n, population: 2*n}
  - {use: nhbsa-wt, label: nhbsa-wt-3n, population: 3*n}
  - {use: nhbsa-wt, label: nhbsa-wt-5n, population: 5*n}
  - {use: nhbsa-wt, label: nhbsa-wt-7n, population: 7*n}
  - {use: nhbsa-wo, label: nhbsa-wo-1n, population: 1*n}
  - {use: nhbsa-wo, label: nhbsa-wo-2n, population: 2*n}
  - {use: nhbsa-wo, label: nhbsa-wo-3n, population: 3*n}
  - {use: nhbsa-wo, label: nhbsa-wo-5n, population: 5*n}
  - {use: nhbsa-wo, label: nhbsa-wo-7n, population: 7*n}
runs: 5
seed: 1
evaluations: 1000*n^2
