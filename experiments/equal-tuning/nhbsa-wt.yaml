# yaml-language-server: $schema=../tuning.schema.json
# One of the tunings behind equal-tuning.yaml. They differ only in algorithm and parameters.
name: equal-tuning-nhbsa-wt
algorithm: nhbsa-wt
parameters:
  population: {min: n/2, max: 50*n, scale: log}
  bias-ratio: {min: 0.00001, max: 0.1, scale: log}
  cut-points: {min: 2, max: 16, scale: log}
instances: [nug25, bur26e, tai31a, tai50a, tai50b]
trials: 32
batch: 2
runs: 2
validation-runs: 5
seed: 1
evaluations: 1000*n^2
