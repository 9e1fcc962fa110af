module sample.catalogue {
  requires static lombok;
  requires org.jspecify;

  exports sample.catalogue;
}
