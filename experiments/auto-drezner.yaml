# yaml-language-server: $schema=descriptor.schema.json
# auto on the Drezner instances that it was not developed on. The target: half the gap of hamming-kmm-tabu.
name: auto-drezner
instances: [dre90, dre110, dre132]
algorithms: [auto, hamming-kmm-tabu]
runs: 1
time-limit: 60
