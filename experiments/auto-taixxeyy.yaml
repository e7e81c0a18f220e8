# yaml-language-server: $schema=descriptor.schema.json
# auto on Taixxeyy instances that it was not developed on. The target: on average at the listed best values.
name: auto-taixxeyy
instances: [
  tai125e05, tai125e06, tai125e07, tai125e08, tai125e09, tai125e10, tai175e05, tai175e06, tai175e07, tai175e08,
  tai175e09, tai175e10, tai343e05, tai343e06, tai343e07, tai343e08, tai343e09, tai343e10
]
algorithms: [auto]
runs: 1
time-limit: 60
