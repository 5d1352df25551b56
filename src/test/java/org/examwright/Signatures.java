package org.examwright;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a caller may rely on in some types, and in the types that they mention, one fact a line. */
final class Signatures {
  private static final String OWN = "org.examwright.";
  private static final Pattern OWN_TYPE = Pattern.compile("org\\.examwright\\.[\\w.$]*\\w");
  private static final String OPEN = " can be extended";
  private static final String ABSTRACT = " leaves to its subtypes ";
  private static final String CONSTANTS = " has the constants ";

  private final SortedSet<String> lines = new TreeSet<>();
  private final Deque<Class<?>> waiting = new ArrayDeque<>();

  private Signatures() {}

  static SortedSet<String> of(Collection<Class<?>> types) {
    Signatures found = new Signatures();
    Set<Class<?>> seen = new HashSet<>();
    found.waiting.addAll(types);
    while (!found.waiting.isEmpty()) {
      Class<?> type = found.waiting.pop();
      if (isVisible(type.getModifiers()) && seen.add(type)) {
        found.describe(type);
      }
    }
    return found.lines;
  }

  /** Each way in which a program written against {@code released} would fail with {@code now}. */
  static List<String> breaks(Set<String> released, Set<String> now) {
    List<String> breaks = new ArrayList<>();
    for (String line : released) {
      if (!now.contains(line) && !line.contains(ABSTRACT) && !keepsConstants(line, now)) {
        breaks.add("No longer true: " + line);
      }
    }
    for (String line : now) {
      if (line.contains(ABSTRACT)
          && !released.contains(line)
          && released.contains(line.substring(0, line.indexOf(ABSTRACT)) + OPEN)) {
        breaks.add("New, so it needs a default: " + line);
      }
    }
    return breaks;
  }

  /** An enum may gain constants anywhere, as long as the old ones stay in their order. */
  private static boolean keepsConstants(String released, Set<String> now) {
    if (!released.contains(CONSTANTS)) {
      return false;
    }
    String head = released.substring(0, released.indexOf(CONSTANTS)) + CONSTANTS;
    List<String> old = List.of(released.substring(head.length()).split(" "));
    return now.stream()
        .filter(line -> line.startsWith(head))
        .flatMap(line -> Stream.of(line.substring(head.length()).split(" ")))
        .filter(old::contains)
        .toList()
        .equals(old);
  }

  static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Signatures.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private void describe(Class<?> type) {
    add(type, " is " + kind(type) + variables(type.getTypeParameters()));
    waiting.addAll(List.of(type.getDeclaredClasses()));
    describeSupertypes(type, type);
    if (type.isEnum()) {
      add(
          type,
          CONSTANTS
              + Stream.of(type.getDeclaredFields())
                  .filter(Field::isEnumConstant)
                  .map(Field::getName)
                  .collect(Collectors.joining(" ")));
    }
    boolean open =
        !Modifier.isFinal(type.getModifiers())
            && !type.isSealed()
            && (type.isInterface()
                || visible(type.getDeclaredConstructors()).findAny().isPresent());
    if (open) {
      add(type, OPEN);
    }
    visible(type.getDeclaredConstructors())
        .forEach(made -> add(type, " has " + modifiers(made) + "new" + parameters(made)));
    visible(type.getFields(), type.getDeclaredFields())
        .filter(field -> !field.isEnumConstant())
        .forEach(field -> describe(type, field));
    visible(type.getMethods(), type.getDeclaredMethods())
        .forEach(method -> describe(type, method, open));
  }

  private void describeSupertypes(Class<?> type, Class<?> ancestor) {
    Stream.concat(
            Stream.ofNullable(ancestor.getGenericSuperclass()),
            Stream.of(ancestor.getGenericInterfaces()))
        .map(Type::getTypeName)
        .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
        .forEach(
            name -> {
              Class<?> parent = load(name.replaceFirst("<.*", ""));
              if (isVisible(parent.getModifiers())) {
                add(type, " is a subtype of " + name);
              }
              describeSupertypes(type, parent);
            });
  }

  private void describe(Class<?> type, Field field) {
    add(
        type,
        " has " + modifiers(field) + field.getName() + ": " + field.getGenericType().getTypeName());
    if (!Modifier.isFinal(field.getModifiers())) {
      add(type, " lets callers assign " + field.getName());
    }
  }

  private void describe(Class<?> type, Method method, boolean open) {
    String call = variables(method.getTypeParameters()) + method.getName() + parameters(method);
    boolean isAbstract = Modifier.isAbstract(method.getModifiers());
    if (open && isAbstract) {
      add(type, ABSTRACT + call);
    }
    boolean everyTypeHasIt =
        call.matches("(toString|hashCode)\\(\\)|equals\\(java.lang.Object\\)")
            || (type.isEnum() && call.matches("values\\(\\)|valueOf\\(java.lang.String\\)"));
    if (method.getDeclaringClass().getName().startsWith(OWN) && !everyTypeHasIt) {
      String returned = method.getGenericReturnType().getTypeName();
      add(type, " has " + modifiers(method) + call + ": " + returned);
      if (open && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
        add(type, " lets subtypes override " + call);
      }
    }
  }

  private void add(Class<?> type, String fact) {
    OWN_TYPE.matcher(fact).results().forEach(name -> waiting.add(load(name.group())));
    lines.add((type.getName() + fact).replace(OWN, "").replace("java.lang.", ""));
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "an interface";
    }
    if (type.isEnum()) {
      return "an enum";
    }
    return Modifier.isAbstract(type.getModifiers()) ? "an abstract class" : "a class";
  }

  private static String modifiers(Member member) {
    String words =
        Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED));
    return words.isEmpty() ? "" : words + " ";
  }

  private static String parameters(Executable code) {
    return "("
        + names(code.getGenericParameterTypes())
        + (code.isVarArgs() ? "...)" : ")")
        + (code.getExceptionTypes().length == 0
            ? ""
            : " throws " + names(code.getGenericExceptionTypes()));
  }

  private static String variables(TypeVariable<?>[] variables) {
    return Stream.of(variables)
        .map(each -> "<" + each.getName() + " extends " + names(each.getBounds()) + ">")
        .collect(Collectors.joining());
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  @SafeVarargs
  private static <M extends Member> Stream<M> visible(M[]... members) {
    return Stream.of(members)
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
