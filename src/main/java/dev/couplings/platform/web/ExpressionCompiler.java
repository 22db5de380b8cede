package dev.couplings.platform.web;

import dev.couplings.text.Text;
import io.quarkus.qute.Expression;
import io.quarkus.qute.TemplateException;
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
        if (expression.hasNamespace()) {
            boolean message = expression.getNamespace().equals("t") && first.getName().equals("say") && parts.size() == 1;
            return message ? message(arguments(first), byQute) : byQute;
        }
        if (first.isVirtualMethod()) {
            return byQute;
        }
        String variable = first.getName();
        Step[] steps = parts.stream().skip(1).map(Step::new).toArray(Step[]::new);
        return variables -> {
            Object value = variables.get(variable);
            if (value == null && !variables.appliesTo(variable)) {
                return byQute.of(variables);
            }
            for (Step step : steps) {
                value = value == null ? LEFT_TO_QUTE : step.take(value, variables);
                if (value == LEFT_TO_QUTE) {
                    return byQute.of(variables);
                }
            }
            return value;
        };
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
            @Nullable Object[] given = new Object[arguments.length];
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
            return fitting.size() == 1 ? fitting.get(0) : null;
        }
    }
}
