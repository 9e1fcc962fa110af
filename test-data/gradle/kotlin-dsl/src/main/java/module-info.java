module scores {
  exports scores;
}
