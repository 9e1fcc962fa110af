package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.ClassFinder;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Scope.WriteableScope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.ModuleSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import dev.borrowcheck.engine.domain.Dependencies;
import dev.borrowcheck.engine.domain.Question;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Translates between descriptors and javac's classes and types. */
final class Classes {
  private final Symtab symbols;
  private final Names names;
  private final Types types;
  private final ClassFinder finder;
  private final Dependencies dependencies;
  private final Map<ModuleSymbol, Map<String, ClassSymbol>> loaded = new HashMap<>();
  private final Map<ClassSymbol, Set<ClassSymbol>> lineages = new HashMap<>();

  Classes(Context javac) {
    this.symbols = Symtab.instance(javac);
    this.names = Names.instance(javac);
    this.types = Types.instance(javac);
    this.finder = ClassFinder.instance(javac);
    this.dependencies = Dependencies.of(javac);
  }

  Name name(String text) {
    return names.fromString(text);
  }

  /** The class that a name means to the code in a file; an empty stand-in if it cannot be had. */
  ClassSymbol named(String internalName, ClassFile user) {
    return named(internalName, user.symbol);
  }

  @SuppressWarnings("ASTHelpersSuggestions") // The standalone jar has no Error Prone.
  ClassSymbol named(String internalName, ClassSymbol user) {
    if (internalName.startsWith("[")) {
      return symbols.arrayClass;
    }
    ModuleSymbol module = user.packge().modle;
    return loaded
        .computeIfAbsent(module, key -> new HashMap<>())
        .computeIfAbsent(internalName, key -> load(module, name(key.replace('/', '.'))));
  }

  private ClassSymbol load(ModuleSymbol module, Name flatName) {
    try {
      ClassSymbol type = finder.loadClass(module, flatName);
      return lineage(type).contains(type) ? type : standIn(flatName);
    } catch (RuntimeException | AssertionError missingOrDamaged) {
      return standIn(flatName);
    }
  }

  /** A class and the supertypes that can be loaded, in the order that members are looked up in. */
  Set<ClassSymbol> lineage(ClassSymbol type) {
    Set<ClassSymbol> lineage = lineages.get(type);
    if (lineage == null) {
      lineage = new LinkedHashSet<>();
      lineages.put(type, lineage);
      if (completes(type)) {
        lineage.add(type);
        addSupertypes(type, lineage);
      }
    }
    return lineage;
  }

  private void addSupertypes(ClassSymbol type, Set<ClassSymbol> lineage) {
    for (Type parent : type.getInterfaces().prepend(type.getSuperclass())) {
      if (parent.tsym instanceof ClassSymbol ancestor && parent.hasTag(TypeTag.CLASS)) {
        for (ClassSymbol inherited : lineage(ancestor)) {
          // An interface moves behind all that extend it, since they may override its methods.
          lineage.remove(inherited);
          lineage.add(inherited);
        }
      }
    }
    ClassSymbol object = (ClassSymbol) symbols.objectType.tsym;
    lineage.remove(object);
    lineage.add(object);
  }

  private static boolean completes(ClassSymbol type) {
    try {
      type.complete();
      return !type.type.isErroneous();
    } catch (RuntimeException | AssertionError missingOrDamaged) {
      return false;
    }
  }

  /** Whether a type, or its bound, is known to be a class or to extend it. */
  boolean extend(Type type, Symbol parent) {
    return types.skipTypeVars(type, false).tsym instanceof ClassSymbol known
        && lineage(known).contains(parent);
  }

  /** A class that javac does not know of, so that nothing tries to load it. */
  private ClassSymbol standIn(Name flatName) {
    dependencies.ask(Question.CLASSES, null);
    ClassSymbol type = new ClassSymbol(Flags.PUBLIC, flatName, symbols.noModule.unnamedPackage);
    type.members_field = WriteableScope.create(type);
    ((Type.ClassType) type.type).supertype_field = symbols.objectType;
    return type;
  }

  Type erasure(ClassSymbol type) {
    return type.erasure(types);
  }

  Type type(String descriptor, ClassFile user) {
    return switch (descriptor.charAt(0)) {
      case 'L' -> erasure(named(descriptor.substring(1, descriptor.length() - 1), user));
      case '[' -> new Type.ArrayType(type(descriptor.substring(1), user), symbols.arrayClass);
      case 'Z' -> symbols.booleanType;
      case 'B' -> symbols.byteType;
      case 'C' -> symbols.charType;
      case 'S' -> symbols.shortType;
      case 'I' -> symbols.intType;
      case 'J' -> symbols.longType;
      case 'F' -> symbols.floatType;
      case 'D' -> symbols.doubleType;
      case 'V' -> symbols.voidType;
      default -> throw new IllegalArgumentException("not a descriptor: " + descriptor);
    };
  }

  Type methodType(List<String> parameters, String result, ClassFile user) {
    ListBuffer<Type> parameterTypes = new ListBuffer<>();
    for (String parameter : parameters) {
      parameterTypes.add(type(parameter, user));
    }
    return new Type.MethodType(
        parameterTypes.toList(),
        type(result, user),
        com.sun.tools.javac.util.List.nil(),
        symbols.methodClass);
  }

  /** Unlike javac's erasure, this loads no class. */
  static String descriptor(Type type) {
    if (type instanceof Type.IntersectionClassType intersection) {
      return descriptor(intersection.getExplicitComponents().head);
    }
    return switch (type.getTag()) {
      case ARRAY -> "[" + descriptor(((Type.ArrayType) type).elemtype);
      case TYPEVAR -> descriptor(type.getUpperBound());
      case BOOLEAN -> "Z";
      case LONG -> "J";
      case BYTE, CHAR, SHORT, INT, FLOAT, DOUBLE, VOID -> type.getTag().name().substring(0, 1);
      default -> "L" + type.tsym.flatName().toString().replace('.', '/') + ";";
    };
  }
}
