package dev.couplings.platform.web;

import dev.couplings.text.Text;
import io.quarkus.arc.Arc;
import io.quarkus.arc.InjectableBean;
import io.quarkus.qute.Expression;
import io.quarkus.qute.TemplateException;
import jakarta.enterprise.context.Dependent;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns an expression of a {@link CompiledSection} into direct calls, where it is a literal, a message, or a path
 * through the public methods of our own classes. Qute evaluates any other, and any path that breaks off.
 */
final class ExpressionCompiler {

    interface Value {
        @Nullable
        Object of(Variables variables);
    }

    private static final Object LEFT_TO_QUTE = new Object();

    private ExpressionCompiler() {}

    static Value compile(Expression expression) {
        if (expression.isLiteral()) {
            Object literal = expression.getLiteral();
            return variables -> literal;
        }
        Value byQute = variables -> Variables.await(variables.forQute().evaluate(expression));
        List<Expression.Part> parts = expression.getParts();
        Expression.Part first = parts.get(0);
        Step[] steps = parts.stream().skip(1).map(Step::new).toArray(Step[]::new);
        String name = first.getName();
        if (expression.hasNamespace()) {
            Object bean = expression.getNamespace().equals("cdi") ? sharedBean(name) : null;
            if (bean != null) {
                return variables -> follow(bean, steps, variables, byQute);
            }
            boolean message = expression.getNamespace().equals("t") && name.equals("say") && steps.length == 0;
            return message ? message(arguments(first), byQute) : byQute;
        }
        if (first.isVirtualMethod()) {
            return byQute;
        }
        // This is how Qute parses "name??".
        if (expression.toOriginalString().equals(name + ".or(null)")) {
            return variables -> variables.get(name);
        }
        return variables -> {
            Object value = variables.get(name);
            return value != null || variables.appliesTo(name)
                    ? follow(value, steps, variables, byQute)
                    : byQute.of(variables);
        };
    }

    private static @Nullable Object follow(@Nullable Object start, Step[] steps, Variables variables, Value byQute) {
        Object value = start;
        for (Step step : steps) {
            value = value == null ? LEFT_TO_QUTE : step.take(value, variables);
            if (value == LEFT_TO_QUTE) {
                return byQute.of(variables);
            }
        }
        return value;
    }

    /** A singleton, or the proxy that stands for each request's own. Null for a bean that is made for each use. */
    private static @Nullable Object sharedBean(String name) {
        InjectableBean<?> bean = Arc.container().namedBean(name);
        return bean == null || bean.getScope() == Dependent.class
                ? null
                : Arc.container().instance(bean).get();
    }

    private static Value message(Value[] arguments, Value byQute) {
        return variables -> {
            Object words = variables.words();
            if (words == null || arguments.length > 2 || !(arguments[0].of(variables) instanceof String key)) {
                return byQute.of(variables);
            }
            if (arguments.length == 1) {
                return Say.say(key, words);
            }
            Object first = arguments[1].of(variables);
            return first == null ? byQute.of(variables) : Say.say(key, first, words);
        };
    }

    private static Value[] arguments(Expression.Part part) {
        List<Expression> given = part.isVirtualMethod() ? part.asVirtualMethod().getParameters() : List.of();
        return given.stream().map(ExpressionCompiler::compile).toArray(Value[]::new);
    }

    /** One name in a path. It remembers the method that the name meant for the class that it last met. */
    private static final class Step {
        private record Meaning(Class<?> type, @Nullable Method method) {}

        private static final Object[] NO_ARGUMENTS = {};

        private final String name;
        private final Value[] arguments;
        private final boolean said;
        private final boolean saidInMetric;
        private volatile Meaning last = new Meaning(Void.class, null);

        Step(Expression.Part part) {
            name = part.getName();
            arguments = arguments(part);
            said = name.equals("said");
            saidInMetric = name.equals("saidInMetric");
        }

        @Nullable
        Object take(Object base, Variables variables) {
            Object words = variables.words();
            if ((said || saidInMetric) && words != null && base instanceof Text text) {
                return said ? Say.said(text, words) : Say.saidInMetric(text, words);
            }
            Meaning meaning = last;
            if (meaning.type() != base.getClass()) {
                meaning = new Meaning(base.getClass(), method(base.getClass()));
                last = meaning;
            }
            Method method = meaning.method();
            if (method == null) {
                return LEFT_TO_QUTE;
            }
            @Nullable Object[] given = arguments.length == 0 ? NO_ARGUMENTS : new Object[arguments.length];
            for (int i = 0; i < given.length; i++) {
                given[i] = arguments[i].of(variables);
            }
            try {
                return method.invoke(base, given);
            } catch (IllegalAccessException | IllegalArgumentException otherTypes) {
                return LEFT_TO_QUTE;
            } catch (InvocationTargetException failed) {
                throw failed.getCause() instanceof RuntimeException cause ? cause : new TemplateException(failed);
            }
        }

        /** Null unless there is exactly one that the name can mean. */
        private @Nullable Method method(Class<?> type) {
            if (!type.getName().startsWith("dev.couplings.") || !Modifier.isPublic(type.getModifiers())) {
                return null;
            }
            List<Method> fitting = Stream.of(type.getMethods())
                    .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
                    .toList();
            // Made accessible only so that it is not checked anew on every call.
            return fitting.size() == 1 && fitting.get(0).trySetAccessible() ? fitting.get(0) : null;
        }
    }
}
