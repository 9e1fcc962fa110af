package fixtures;

import dev.borrowcheck.annotations.HandleOf;
import dev.borrowcheck.runtime.Arena;
import dev.borrowcheck.runtime.Handle;

/** Handles declared with an annotation, and those of the runtime's arena. */
public class Declared {
  @HandleOf(SymbolTable.class)
  public interface Symbol {}

  public static class SymbolTable {
    public Symbol intern(String name) { return new Symbol() {}; }
    public native String name(Symbol symbol);
    public native boolean same(Symbol first, Symbol second);
    public static String show(Symbol symbol) { return String.valueOf(symbol); }
  }

  public static class NestedTable extends SymbolTable {
    @Override public String name(Symbol symbol) { return "inner." + super.name(symbol); }
  }

  public static class Symbols {
    String otherTable() {
      SymbolTable globals = new SymbolTable();
      SymbolTable locals = new SymbolTable();
      return globals.name(globals.intern("x"));
    }
    boolean secondArgument() {
      SymbolTable globals = new SymbolTable();
      SymbolTable locals = new SymbolTable();
      Symbol global = globals.intern("x");
      return globals.same(locals.intern("x"), global); // finding: ForeignHandle
    }
    String throughAnOverride() {
      SymbolTable globals = new SymbolTable();
      NestedTable inner = new NestedTable();
      return inner.name(inner.intern("x"));
    }
    String ownTable() { SymbolTable table = new SymbolTable(); Symbol x = table.intern("x"); return table.name(x) + SymbolTable.show(x); }
  }

  public static class Arenas {
    private final Arena<String> meshes = new Arena<>();
    private final Arena<String> sounds = new Arena<>();
    String get() {
      Handle<String> cube = meshes.insert("cube");
      return meshes.get(cube);
    }
    void remove() {
      Arena<String> scratch = new Arena<>();
      Handle<String> cube = meshes.insert("cube");
      meshes.remove(cube);
    }
    void move(Handle<String> mesh) { Handle<String> moved = sounds.insert(meshes.remove(mesh)); sounds.set(moved, "beep"); }
    String handleStoredAsAValue() {
      Arena<Handle<String>> index = new Arena<>();
      Handle<Handle<String>> entry = index.insert(meshes.insert("cube"));
      return meshes.get(index.get(entry));
    }
    @SuppressWarnings("ForeignHandle") String suppressed() { return sounds.get(meshes.insert("cube")); }
  }
}
// suggestion: fixtures.Declared.Symbols#secondArgument(): Use the handle with 'globals', which issued it (check first: the call takes handles from both storages)
// suggestion: fixtures.Declared.Symbols#throughAnOverride(): Get the handle from 'inner' (check first: it changes which storage holds the object)
// suggestion: fixtures.Declared.Arenas#remove(): Use the handle with 'meshes', which issued it (check first: the call takes handles from both storages)
