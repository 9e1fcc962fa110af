class DoorTest {}
