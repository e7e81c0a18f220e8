# yaml-language-server: $schema=descriptor.schema.json
# The population that histogram-fit chose on tai60a, tested on the other five instances with n >= 60.
name: histogram-test
instances: [tai60b, tai80a, tai80b, tai100a, tai100b]
algorithms:
  - {use: ehbsa-wt, population: 2*n}
  - {use: nhbsa-wt, population: 2*n}
  - {use: nhbsa-wo, population: 2*n}
runs: 5
seed: 1
evaluations: 1000*n^2
published: published/table3.csv
