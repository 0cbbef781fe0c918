version: v2
modules:
  - path: protos
  # `make setup` copies these from googleapis-common-protos.
  - path: .venv/googleapis
lint:
  use:
    - STANDARD
    - COMMENTS
  # As in Google's API proposals, a method returns the resource itself.
  except:
    - RPC_REQUEST_RESPONSE_UNIQUE
    - RPC_RESPONSE_STANDARD_NAME
breaking:
  use:
    - FILE
