"""The services of the Pierwise platform. Nothing here is a public Python interface."""
