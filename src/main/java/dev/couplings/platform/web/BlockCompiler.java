package dev.couplings.platform.web;

import dev.couplings.platform.web.ExpressionCompiler.Value;
import io.quarkus.qute.Booleans;
import io.quarkus.qute.Engine;
import io.quarkus.qute.Expression;
import io.quarkus.qute.ResultNode;
import io.quarkus.qute.SectionBlock;
import io.quarkus.qute.SectionNode;
import io.quarkus.qute.TemplateNode;
import io.quarkus.qute.UserTagSectionHelper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a {@link CompiledSection}'s text, expressions, plain conditions, loops and tags into direct calls. */
final class BlockCompiler {

    interface Writer {
        void write(Variables variables, List<String> out);
    }

    private final Engine engine;

    BlockCompiler(Engine engine) {
        this.engine = engine;
    }

    static ResultNode written(Writer writer, Variables variables) {
        List<String> pieces = new ArrayList<>();
        writer.write(variables, pieces);
        return new ResultNode() {
            @Override
            public void process(Consumer<String> consumer) {
                pieces.forEach(consumer);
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
            return (variables, out) -> out.add(text);
        }
        if (node.isExpression()) {
            return expression(node.getExpressions().get(0));
        }
        Writer compiled = node.isSection() ? section(node.asSection()) : null;
        return compiled != null ? compiled : byQute(node);
    }

    private static Writer byQute(TemplateNode node) {
        return (variables, out) -> Variables.await(node.resolve(variables.forQute())).process(out::add);
    }

    private Writer expression(Expression expression) {
        Value value = ExpressionCompiler.compile(expression);
        return (variables, out) -> {
            Object result = value.of(variables);
            Object shown = result instanceof Optional<?> optional ? optional.orElse(null) : result;
            if (shown instanceof ResultNode content) {
                content.process(out::add);
            } else if (shown != null) {
                out.add(engine.mapResult(shown, expression));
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

    /** Only where each branch tests one value, or its negation. */
    private @Nullable Writer condition(List<SectionBlock> branches) {
        if (branches.isEmpty()) {
            return (variables, out) -> {};
        }
        SectionBlock branch = branches.get(0);
        List<String> test = branch.parameters.values().stream().dropWhile("if"::equals).toList();
        if (test.isEmpty()) {
            return nodes(branch.nodes);
        }
        boolean negated = test.get(0).startsWith("!");
        Expression operand = branch.expressions.get(test.get(0).substring(negated ? 1 : 0));
        Writer otherwise = condition(branches.subList(1, branches.size()));
        if (test.size() > 1 || operand == null || otherwise == null) {
            return null;
        }
        Value value = ExpressionCompiler.compile(operand);
        Writer then = nodes(branch.nodes);
        return (variables, out) -> (Booleans.isFalsy(value.of(variables)) == negated ? then : otherwise).write(variables, out);
    }

    /** Only over a list, with no else and no use of a count such as {@code item_index}. */
    private @Nullable Writer loop(SectionNode section) {
        SectionBlock block = section.getBlocks().get(0);
        String alias = block.parameters.get("alias");
        Expression iterable = block.expressions.get("iterable");
        if (alias == null
                || iterable == null
                || section.getBlocks().size() > 1
                || section.getExpressions().stream().anyMatch(each -> each.toOriginalString().contains(alias + "_"))) {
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
        Value[] values = tag.getParameters().values().stream().map(ExpressionCompiler::compile).toArray(Value[]::new);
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
