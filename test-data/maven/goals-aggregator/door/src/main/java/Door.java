class Door {}
