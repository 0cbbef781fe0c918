"""What lies under the bridges on the map."""
