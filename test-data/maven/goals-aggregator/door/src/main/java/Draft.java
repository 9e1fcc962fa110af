class Draft {}
