package org.spacetaper.release;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a caller of a type can rely on, as lines of a {@link Surface}. */
final class Signatures {
  private Signatures() {}

  /** These types, the public types inside them, and all of ours that their signatures name. */
  static Set<Class<?>> reachedFrom(List<Class<?>> roots) {
    Set<Class<?>> found = new HashSet<>();
    Deque<Class<?>> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      Class<?> type = open.pop();
      if (isOurs(type) && isVisible(type.getModifiers()) && found.add(type)) {
        open.addAll(List.of(type.getClasses()));
        Stream.ofNullable(type.getEnclosingClass()).forEach(open::add);
        Stream.concat(supertypes(type), members(type).flatMap(Signatures::typesIn))
            .flatMap(Signatures::classesIn)
            .forEach(open::add);
      }
    }
    return found;
  }

  static Stream<String> of(Class<?> type) {
    List<String> facts = new ArrayList<>(List.of("is " + kind(type)));
    supertypes(type).forEach(parent -> facts.add("extends " + parent.getTypeName()));
    members(type).forEach(member -> facts.add("has " + describe(member)));
    if (isOpen(type)) {
      facts.add("is open");
      members(type)
          .filter(Method.class::isInstance)
          .map(Method.class::cast)
          .forEach(
              method -> {
                int modifiers = method.getModifiers();
                if (Modifier.isAbstract(modifiers) && method.getDefaultValue() == null) {
                  facts.add(Surface.DEMANDS + describe(method));
                }
                if (!type.isInterface()
                    && !Modifier.isFinal(modifiers)
                    && !Modifier.isStatic(modifiers)) {
                  facts.add("lets override " + describe(method));
                }
              });
    }
    return facts.stream()
        .map(
            fact ->
                (type.getName() + Surface.MARK + fact)
                    .replace("java.lang.", "")
                    .replace("org.spacetaper.", ""));
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return type.isAnnotation() ? "an annotation" : "an interface";
    }
    return Modifier.isAbstract(type.getModifiers()) && !type.isEnum()
        ? "an abstract class"
        : "a class";
  }

  /** Whether a caller can implement or extend the type. */
  private static boolean isOpen(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(made -> isVisible(made.getModifiers())));
  }

  private static Stream<Type> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(raw(parent))))
        .filter(parent -> parent != Object.class && isVisible(raw(parent).getModifiers()));
  }

  /** Inherited members count, so that one may move up to a supertype. */
  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredConstructors(),
            type.getDeclaredMethods(),
            type.getMethods(),
            type.getDeclaredFields(),
            type.getFields())
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(
            member ->
                isOurs(member.getDeclaringClass())
                    || (Modifier.isAbstract(member.getModifiers()) && !type.isAnnotation()))
        .filter(
            member ->
                !describe(member)
                    .matches("\\S+ (toString\\(\\)|hashCode\\(\\)|equals\\(java.lang.Object\\))"))
        .distinct();
  }

  private static String describe(Member member) {
    String start =
        (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
            + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    if (member instanceof Field field) {
      return start + field.getGenericType().getTypeName() + " " + field.getName();
    }
    Executable call = (Executable) member;
    String thrown = names(call.getGenericExceptionTypes());
    return start
        + (call instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new")
        + "("
        + names(call.getGenericParameterTypes())
        + ")"
        + (call.isVarArgs() ? " varargs" : "")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static Stream<Type> typesIn(Member member) {
    if (member instanceof Field field) {
      return Stream.of(field.getGenericType());
    }
    Executable call = (Executable) member;
    Type[] result = {call instanceof Method method ? method.getGenericReturnType() : void.class};
    return Stream.of(result, call.getGenericParameterTypes(), call.getGenericExceptionTypes())
        .flatMap(Arrays::stream);
  }

  private static Stream<Class<?>> classesIn(Type type) {
    if (type instanceof Class<?> plain) {
      return plain.isArray() ? classesIn(plain.getComponentType()) : Stream.of(plain);
    }
    Stream<Type> parts = Stream.empty();
    if (type instanceof ParameterizedType generic) {
      parts =
          Stream.concat(
              Stream.of(generic.getRawType()), Arrays.stream(generic.getActualTypeArguments()));
    } else if (type instanceof WildcardType wild) {
      parts = Stream.of(wild.getUpperBounds(), wild.getLowerBounds()).flatMap(Arrays::stream);
    } else if (type instanceof GenericArrayType array) {
      parts = Stream.of(array.getGenericComponentType());
    }
    return parts.flatMap(Signatures::classesIn);
  }

  private static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("org.spacetaper.");
  }

  static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
