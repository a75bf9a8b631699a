/* The scores of links, as in LinkLayer.java and LinkScores.java. This follows loops.h, whose products it uses. */

/* The words that are scored at once. */
enum { LINK_ROWS = 2 * FLOAT_ROWS };

static inline int distance_class(const struct link_layer *layer, int dependent, int head) {
    int offset = head - dependent;
    return layer->classes[FAR + (offset < -FAR ? -FAR : offset > FAR ? FAR : offset)];
}

/* An int that is ordered as the floats are. The compiler vectorises the maximum of ints, but not that of floats. */
static inline int32_t rank_of(float value) {
    int32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits < 0 ? bits ^ INT32_MAX : bits;
}

/* The values fill whole panels, and those from the count on are ignored. */
static int index_of_maximum(const float *values, int count) {
    int32_t highest = INT32_MIN;
    for (int i = 0; i < padded(count); i++) {
        int32_t rank = rank_of(values[i]);
        rank = i < count ? rank : INT32_MIN;
        highest = rank > highest ? rank : highest;
    }
    int best = count - 1;
    for (int i = 0; i < padded(count); i++) {
        int place = rank_of(values[i]) == highest ? i : count;
        best = place < best ? place : best;
    }
    return best;
}

/* Takes up to LINK_ROWS words from the first on, with a head for each. Each gets a row of whole panels of scores. */
static void score_relations(const struct link_layer *layer, const float *outputs, int first, const int32_t *heads,
                            int count, float *scores) {
    _Alignas(CACHE_LINE) float hidden[LINK_ROWS][LINK_SIZE];
    for (int row = 0; row < count; row++) {
        const float *distance = layer->distances[distance_class(layer, first + row, heads[row])];
        const float *own = outputs + (size_t) (first + row) * LINK_OUTPUTS + RELATION_DEPENDENT;
        const float *other = outputs + (size_t) heads[row] * LINK_OUTPUTS + RELATION_HEAD;
        for (int j = 0; j < LINK_SIZE; j++) {
            float sum = distance[j] + own[j] + other[j];
            hidden[row][j] = 0.5f * (sum + fabsf(sum));
        }
    }
    int width = padded(layer->relation_count);
    memset(scores, 0, (size_t) count * width * sizeof(float));
    add_products(hidden[0], layer->classifier, scores, count, LINK_SIZE, width);
}

/* As score_relations. The columns hold each word's vector as a head. */
static void score_arcs(const struct link_layer *layer, const struct sentence *sentence, const float *columns, int first,
                       int count, float *restrict scores) {
    _Alignas(CACHE_LINE) float dependents[LINK_ROWS][LINK_SIZE];
    const float *own = sentence->outputs + (size_t) first * LINK_OUTPUTS;
    for (int row = 0; row < count; row++) {
        memcpy(dependents[row], own + row * LINK_OUTPUTS + ARC_DEPENDENT, sizeof dependents[row]);
    }
    int width = padded(sentence->length);
    memset(scores, 0, (size_t) count * width * sizeof(float));
    add_products(dependents[0], columns, scores, count, LINK_SIZE, width);
    for (int word = first; word < first + count; word++, own += LINK_OUTPUTS, scores += width) {
        scores[word] = 0;
        for (int head = 0; head < sentence->length; head++) {
            float score = scores[head] + own[DISTANCE + distance_class(layer, word, head)];
            scores[head] = sentence->is_leaf[head] ? IMPOSSIBLE : score;
        }
    }
}

static bool score_links(const struct link_layer *layer, const struct sentence *sentence) {
    int length = sentence->length;
    size_t width = padded(length);
    size_t relation_width = padded(layer->relation_count);
    float *columns = aligned_alloc(CACHE_LINE, (LINK_SIZE * width + LINK_ROWS * (width + relation_width)) * sizeof(float));
    if (columns == NULL) {
        return false;
    }
    float *scores = columns + LINK_SIZE * width;
    memset(columns, 0, LINK_SIZE * width * sizeof(float));
    for (size_t word = 0; word < (size_t) length; word++) {
        for (int j = 0; j < LINK_SIZE; j++) {
            columns[j * width + word] = sentence->outputs[word * LINK_OUTPUTS + ARC_HEAD + j];
        }
    }
    for (int first = 0; first < length; first += LINK_ROWS) {
        int count = length - first < LINK_ROWS ? length - first : LINK_ROWS;
        score_arcs(layer, sentence, columns, first, count, scores);
        for (int row = 0; row < count; row++) {
            sentence->heads[first + row] = index_of_maximum(scores + row * width, length);
            sentence->put_arcs(sentence->target, first + row, scores + row * width, length);
        }
        score_relations(layer, sentence->outputs, first, sentence->heads + first, count, scores);
        for (int row = 0; row < count; row++) {
            sentence->relations[first + row] = index_of_maximum(scores + row * relation_width, layer->relation_count);
        }
    }
    free(columns);
    return true;
}
