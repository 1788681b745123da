package dev.octavo.ui.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.input.ByteForm;
import dev.octavo.model.search.PatternForm;
import org.junit.jupiter.api.Test;

class QueryTest {
    @Test
    void theHistoryOfVersionOneStillReads() {
        assertThat(Query.fromStored("hex:89 ??")).contains(new Query(PatternForm.HEX, "89 ??"));
        assertThat(Query.fromStored("text:regex:a")).contains(new Query(PatternForm.TEXT, "regex:a"));
        assertThat(Query.fromStored("notation:\\n"))
                .contains(new Query(new PatternForm.Bytes(ByteForm.NOTATION), "\\n"));
        assertThat(Query.fromStored("unknown:a")).isEmpty();
    }

    @Test
    void everyFormComesBackAsItWasStored() {
        for (PatternForm form : PatternForm.all()) {
            Query query = new Query(form, form.example());
            assertThat(Query.fromStored(query.stored())).contains(query);
        }
    }
}
