package dev.borrowcheck.fixes.editing;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.BoundKind;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Name;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells types as they must be written at one place, and collects the imports for that. */
public final class TypeNames {
  private static final Pattern QUALIFIED =
      Pattern.compile("\\b(?:java|com|dev)(?:\\.[a-z]\\w*)+\\.[A-Z]\\w*");

  private final SourceFile file;
  private final TreePath place;
  private final Set<String> imports;

  TypeNames(SourceFile file, TreePath place, Set<String> imports) {
    this.file = file;
    this.place = place;
    this.imports = imports;
  }

  public TypeNames at(TreePath other) {
    return new TypeNames(file, other, imports);
  }

  /** Shortens the qualified names of library classes in a template. */
  public String in(String template) {
    return QUALIFIED
        .matcher(template)
        .replaceAll(name -> Matcher.quoteReplacement(of(name.group())));
  }

  /** A top-level class: by its simple name, unless that means another class here. */
  public String of(String qualified) {
    String simple = qualified.substring(qualified.lastIndexOf('.') + 1);
    List<Symbol> meanings = meanings(simple);
    if (meanings.isEmpty() && imports.stream().noneMatch(other -> other.endsWith("." + simple))) {
      imports.add(qualified);
    }
    boolean isMeant =
        meanings.isEmpty()
            ? imports.contains(qualified)
            : meanings.stream().allMatch(type -> type.getQualifiedName().contentEquals(qualified));
    return isMeant ? simple : qualified;
  }

  public String of(ClassSymbol type) {
    NoFix.unless(!type.isAnonymous() && Access.allows(type, place, file.types));
    if (meanings(type.name.toString()).equals(List.of(type))) {
      return type.name.toString();
    } else if (type.owner instanceof ClassSymbol outer) {
      return of(outer) + "." + type.name;
    }
    NoFix.unless(type.owner instanceof Symbol.PackageSymbol);
    return of(type.getQualifiedName().toString());
  }

  public String of(Type type) {
    if (type instanceof Type.CapturedType captured) {
      return of(captured.getUpperBound());
    } else if (type instanceof Type.ArrayType array) {
      return of(array.elemtype) + "[]";
    } else if (type.isPrimitiveOrVoid() || type.hasTag(TypeTag.TYPEVAR)) {
      return type.tsym.name.toString();
    }
    NoFix.unless(type.hasTag(TypeTag.CLASS) && !type.isCompound());
    boolean needsOuter =
        type.getEnclosingType().isParameterized() && !type.tsym.isDirectlyOrIndirectlyLocal();
    return (needsOuter
            ? of(type.getEnclosingType()) + "." + type.tsym.name
            : of((ClassSymbol) type.tsym))
        + arguments(type);
  }

  /** The start of an expression that makes an object of a class, up to the arguments. */
  public String creation(ClassSymbol type) {
    return "new " + of(type) + (type.getTypeParameters().isEmpty() ? "" : "<>");
  }

  /** The type arguments of a class type, in their brackets; nothing if it has none. */
  public String arguments(Type type) {
    return bracketed(type.getTypeArguments().stream().map(this::argument).toList());
  }

  /** A class type with each wildcard replaced by its bound, so that it accepts elements. */
  public String writable(Type type) {
    List<String> bounds =
        type.getTypeArguments().stream()
            .map(argument -> of(file.types.javac().wildUpperBound(argument)))
            .toList();
    return of(NoFix.ifNull(file.types.classOf(type))) + bracketed(bounds);
  }

  private String argument(Type type) {
    Type argument = type instanceof Type.CapturedType captured ? captured.wildcard : type;
    if (argument instanceof Type.WildcardType wildcard) {
      return wildcard.kind == BoundKind.UNBOUND ? "?" : wildcard.kind + of(wildcard.type);
    }
    return of(argument);
  }

  /** The type parameters that a static method needs to mention a type, and a space after them. */
  public String parametersFor(Type type) {
    Set<Symbol> variables = new LinkedHashSet<>();
    collectVariables(type, variables);
    return variables.isEmpty()
        ? ""
        : bracketed(variables.stream().map(this::parameter).toList()) + " ";
  }

  private String parameter(Symbol variable) {
    String bounds =
        file.types.javac().getBounds((Type.TypeVar) variable.type).stream()
            .filter(bound -> !bound.tsym.equals(file.types.symbols().objectType.tsym))
            .map(this::of)
            .collect(Collectors.joining(" & "));
    return variable.name + (bounds.isEmpty() ? "" : " extends " + bounds);
  }

  private void collectVariables(Type type, Set<Symbol> found) {
    if (type instanceof Type.CapturedType captured) {
      collectVariables(captured.wildcard, found);
    } else if (type instanceof Type.WildcardType wildcard && wildcard.kind != BoundKind.UNBOUND) {
      collectVariables(wildcard.type, found);
    } else if (type instanceof Type.ArrayType array) {
      collectVariables(array.elemtype, found);
    } else if (type instanceof Type.TypeVar variable && found.add(variable.tsym)) {
      file.types.javac().getBounds(variable).forEach(bound -> collectVariables(bound, found));
    } else {
      type.allparams().forEach(argument -> collectVariables(argument, found));
    }
  }

  private static String bracketed(List<String> parts) {
    return parts.isEmpty() ? "" : "<" + String.join(", ", parts) + ">";
  }

  /** The types that a simple name stands for in the innermost scope that has any. */
  private List<Symbol> meanings(String simple) {
    Name name = file.unit.packge.name.table.fromString(simple);
    List<Iterable<? extends Symbol>> scopes = new ArrayList<>();
    for (Tree tree : place) {
      if (tree instanceof BlockTree block) {
        scopes.add(
            block.getStatements().stream()
                .filter(ClassTree.class::isInstance)
                .map(local -> ((JCTree.JCClassDecl) local).sym)
                .toList());
      } else if (tree instanceof JCTree.JCMethodDecl method) {
        scopes.add(method.sym.getTypeParameters());
      } else if (tree instanceof JCTree.JCClassDecl type) {
        scopes.add(type.sym.getTypeParameters());
        for (ClassSymbol ancestor : file.types.lineage(type.sym)) {
          scopes.add(
              ancestor
                  .members()
                  .getSymbolsByName(
                      name, member -> member.isMemberOf(type.sym, file.types.javac())));
        }
      }
    }
    scopes.add(file.unit.namedImportScope.getSymbolsByName(name));
    scopes.add(file.unit.toplevelScope.getSymbolsByName(name));
    scopes.add(file.unit.packge.members().getSymbolsByName(name));
    scopes.add(file.unit.starImportScope.getSymbolsByName(name));
    for (Iterable<? extends Symbol> scope : scopes) {
      Set<Symbol> found = new LinkedHashSet<>();
      for (Symbol symbol : scope) {
        if (symbol instanceof Symbol.TypeSymbol && symbol.name.equals(name)) {
          found.add(symbol);
        }
      }
      if (!found.isEmpty()) {
        return List.copyOf(found);
      }
    }
    return List.of();
  }
}
