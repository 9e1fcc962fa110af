package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.util.Context;
import dev.borrowcheck.engine.domain.TypeFacts;

/** Turns the names in one compilation's class files into javac's symbols. */
final class Linker {
  final TypeFacts types;
  final ClassFiles files;
  final Classes classes;
  final Fields fields;
  final Methods methods;
  final Closures closures;

  Linker(Context javac, TypeFacts types, ModuleRoots roots) {
    this.types = types;
    this.files = new ClassFiles(javac, roots);
    this.classes = new Classes(javac);
    this.fields = new Fields(classes);
    this.methods = new Methods(classes, files, fields);
    this.closures = new Closures(classes, methods);
  }
}
