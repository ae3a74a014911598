format: 1
adapters:
  old:
    build: [[python3, --version]]
    command: [python3, adapter.py]
    known_failures: known.yaml
