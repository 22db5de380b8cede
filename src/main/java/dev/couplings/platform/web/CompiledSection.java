package dev.couplings.platform.web;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.ResultNode;
import io.quarkus.qute.Scope;
import io.quarkus.qute.SectionBlock;
import io.quarkus.qute.SectionHelper;
import io.quarkus.qute.SectionHelperFactory;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * <code>{#compiled page=page}…{/compiled}</code> gives the same output as its content alone, with less work. Like a
 * tag, it sees only its parameters.
 *
 * <p>Qute treats every step of every expression as one that may complete later, and on the result page that cost more
 * than the sizing and the drawing together. This section runs the plain constructs as direct calls, and hands any
 * other to Qute. Parsing, type checks and escaping remain Qute's, and nothing is cached but the calls.
 */
@EngineConfiguration
public class CompiledSection implements SectionHelperFactory<SectionHelper> {

    @Override
    public List<String> getDefaultAliases() {
        return List.of("compiled");
    }

    @Override
    public Scope initializeBlock(Scope outer, BlockInfo block) {
        block.getParameters().forEach(block::addExpression);
        return outer;
    }

    @Override
    public SectionHelper initialize(SectionInitContext context) {
        return new Helper(
                new BlockCompiler(context.getEngine()), context.getBlocks().get(0));
    }

    private static final class Helper implements SectionHelper {
        private final BlockCompiler compiler;
        private final SectionBlock block;
        private volatile BlockCompiler.@Nullable Writer content;

        Helper(BlockCompiler compiler, SectionBlock block) {
            this.compiler = compiler;
            this.block = block;
        }

        @Override
        public CompletionStage<ResultNode> resolve(SectionResolutionContext context) {
            BlockCompiler.Writer writer = content;
            if (writer == null) {
                // Not before the first use: while this template is parsed, its tags may not be yet.
                writer = compiler.nodes(block.nodes);
                content = writer;
            }
            Variables variables = Variables.none(context);
            for (var parameter :
                    Variables.await(context.evaluate(block.expressions)).entrySet()) {
                variables = variables.with(parameter.getKey(), parameter.getValue());
            }
            return CompletedStage.of(BlockCompiler.written(writer, variables));
        }
    }
}
