package dev.couplings.platform.web;

import dev.couplings.platform.web.ExpressionCompiler.Value;
import io.quarkus.qute.Booleans;
import io.quarkus.qute.Engine;
import io.quarkus.qute.Expression;
import io.quarkus.qute.ResultMapper;
import io.quarkus.qute.ResultNode;
import io.quarkus.qute.SectionBlock;
import io.quarkus.qute.SectionNode;
import io.quarkus.qute.TemplateNode;
import io.quarkus.qute.UserTagSectionHelper;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a {@link CompiledSection}'s text, expressions, plain conditions, loops and tags into direct calls. */
final class BlockCompiler {

    interface Writer {
        void write(Variables variables, Consumer<String> out);
    }

    private final Engine engine;

    BlockCompiler(Engine engine) {
        this.engine = engine;
    }

    static ResultNode written(Writer writer, Variables variables) {

        return new ResultNode() {
            @Override
            public void process(Consumer<String> consumer) {
                writer.write(variables, consumer);
            }
        };
    }

    Writer nodes(List<TemplateNode> nodes) {
        Writer[] writers = nodes.stream().map(this::node).toArray(Writer[]::new);
        return (variables, out) -> {
            for (Writer writer : writers) {
                writer.write(variables, out);
            }
        };
    }

    private Writer node(TemplateNode node) {
        if (node.isText()) {
            String text = node.asText().getValue();
            return (variables, out) -> out.accept(text);
        }
        if (node.isExpression()) {
            return expression(node.getExpressions().get(0));
        }
        Writer compiled = node.isSection() ? section(node.asSection()) : null;
        return compiled != null ? compiled : byQute(node);
    }

    private static Writer byQute(TemplateNode node) {
        return (variables, out) ->
                Variables.await(node.resolve(variables.forQute())).process(out);
    }

    private Writer expression(Expression expression) {
        Value value = ExpressionCompiler.compile(expression);
        ResultMapper escaper = engine.getResultMappers().stream()
                .filter(mapper -> mapper.appliesTo(expression.getOrigin(), ""))
                .findFirst()
                .orElse(engine::mapResult);
        return (variables, out) -> {
            Object result = value.of(variables);
            Object shown = result instanceof Optional<?> optional ? optional.orElse(null) : result;
            if (shown instanceof String text) {
                out.accept(escaper.map(text, expression));
            } else if (shown instanceof ResultNode content) {
                content.process(out);
            } else if (shown != null) {
                out.accept(engine.mapResult(shown, expression));
            }
        };
    }

    /** Null for one that is left to Qute. */
    private @Nullable Writer section(SectionNode section) {
        if (section.getHelper() instanceof UserTagSectionHelper tag) {
            return tag.isIsolated() && section.getBlocks().size() == 1 ? tag(section, tag) : null;
        }
        return switch (section.getName()) {
            case "if" -> condition(section.getBlocks());
            case "for" -> loop(section);
            default -> null;
        };
    }

    /** Only where each branch tests values or their negations, joined by nothing but "and". */
    private @Nullable Writer condition(List<SectionBlock> branches) {
        if (branches.isEmpty()) {
            return (variables, out) -> {};
        }
        SectionBlock branch = branches.get(0);
        List<String> tokens =
                branch.parameters.values().stream().dropWhile("if"::equals).toList();
        Writer otherwise = condition(branches.subList(1, branches.size()));
        if (otherwise == null) {
            return null;
        }
        Writer writer = nodes(branch.nodes);
        for (int at = tokens.size() - 1; at >= 0; at -= 2) {
            boolean negated = tokens.get(at).startsWith("!");
            Expression operand = branch.expressions.get(tokens.get(at).substring(negated ? 1 : 0));
            if (operand == null || (at > 0 && !tokens.get(at - 1).equals("&&"))) {
                return null;
            }
            Value value = ExpressionCompiler.compile(operand);
            Writer then = writer;
            writer = (variables, out) ->
                    (Booleans.isFalsy(value.of(variables)) == negated ? then : otherwise).write(variables, out);
        }
        return writer;
    }

    /** Only over a list, with no else and no use of a count such as {@code item_index}. */
    private @Nullable Writer loop(SectionNode section) {
        SectionBlock block = section.getBlocks().get(0);
        String alias = block.parameters.get("alias");
        Expression iterable = block.expressions.get("iterable");
        if (alias == null
                || iterable == null
                || section.getBlocks().size() > 1
                || section.getExpressions().stream()
                        .anyMatch(each -> each.toOriginalString().contains(alias + "_"))) {
            return null;
        }
        Value items = ExpressionCompiler.compile(iterable);
        Writer body = nodes(block.nodes);
        Writer other = byQute(section);
        return (variables, out) -> {
            if (items.of(variables) instanceof List<?> list) {
                for (Object item : list) {
                    body.write(variables.with(alias, item), out);
                }
            } else {
                other.write(variables, out);
            }
        };
    }

    private Writer tag(SectionNode section, UserTagSectionHelper tag) {
        String[] names = tag.getParameters().keySet().toArray(String[]::new);
        Value[] values = tag.getParameters().values().stream()
                .map(ExpressionCompiler::compile)
                .toArray(Value[]::new);
        Writer template = nodes(engine.getTemplate("tags/" + section.getName()).getNodes());
        Writer content = tag.isNestedContentNeeded() ? nodes(section.getBlocks().get(0).nodes) : null;
        return (variables, out) -> {
            Variables inTag = variables.cleared();
            Variables inContent = variables;
            for (int i = 0; i < names.length; i++) {
                Object value = values[i].of(variables);
                inTag = inTag.with(names[i], value);
                inContent = inContent.with(names[i], value);
            }
            template.write(content == null ? inTag : inTag.with("nested-content", written(content, inContent)), out);
        };
    }
}
