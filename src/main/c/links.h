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

/* As in LinkScores.java. The values fill whole panels, and those from the count on are ignored. */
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

static void add_distances(const struct link_layer *layer, const struct sentence *sentence, int word,
                          float *restrict scores) {
    const float *by_class = sentence->outputs + (size_t) word * LINK_OUTPUTS + DISTANCE;
    int from = word > FAR ? word - FAR : 0;
    int to = sentence->length - word > FAR ? word + FAR : sentence->length;
    scores[word] = 0;
    for (int head = 0; head < from; head++) {
        scores[head] += by_class[layer->classes[0]];
    }
    for (int head = from; head < to; head++) {
        scores[head] += by_class[layer->classes[FAR + head - word]];
    }
    for (int head = to; head < sentence->length; head++) {
        scores[head] += by_class[layer->classes[2 * FAR]];
    }
}

/* As score_relations, for the arcs. Each panel holds the vectors of PANEL words as heads, in its columns. */
static void score_arcs(const struct link_layer *layer, const struct sentence *sentence, const float *panels,
                       const int32_t *leaves, int first, int count, float *scores) {
    _Alignas(CACHE_LINE) float dependents[LINK_ROWS][LINK_SIZE];
    for (int row = 0; row < count; row++) {
        const float *own = sentence->outputs + (size_t) (first + row) * LINK_OUTPUTS;
        memcpy(dependents[row], own + ARC_DEPENDENT, sizeof dependents[row]);
    }
    size_t width = padded(sentence->length);
    for (size_t column = 0; column < width; column += PANEL) {
        _Alignas(CACHE_LINE) float tile[LINK_ROWS][PANEL] = {0};
        add_products(dependents[0], panels + column * LINK_SIZE, tile[0], count, LINK_SIZE, PANEL);
        for (int row = 0; row < count; row++) {
            memcpy(scores + row * width + column, tile[row], sizeof tile[row]);
        }
    }
    for (int row = 0; row < count; row++, scores += width) {
        add_distances(layer, sentence, first + row, scores);
        for (const int32_t *leaf = leaves; *leaf >= 0; leaf++) {
            scores[*leaf] = IMPOSSIBLE;
        }
    }
}

static bool score_links(const struct link_layer *layer, const struct sentence *sentence) {
    int length = sentence->length;
    size_t width = padded(length);
    size_t relation_width = padded(layer->relation_count);
    size_t floats = LINK_SIZE * width + LINK_ROWS * (width + relation_width);
    void *memory = malloc(CACHE_LINE + floats * sizeof(float) + (width + 1) * sizeof(int32_t));
    if (memory == NULL) {
        return false;
    }
    float *panels = aligned(memory);
    float *scores = panels + LINK_SIZE * width;
    /* The words that are leaves, and then -1. */
    int32_t *leaves = (int32_t *) (panels + floats);
    int leaf_count = 0;
    memset(scores - LINK_SIZE * PANEL, 0, LINK_SIZE * PANEL * sizeof(float));
    for (size_t word = 0; word < (size_t) length; word++) {
        float *column = panels + word / PANEL * PANEL * LINK_SIZE + word % PANEL;
        for (int j = 0; j < LINK_SIZE; j++) {
            column[j * PANEL] = sentence->outputs[word * LINK_OUTPUTS + ARC_HEAD + j];
        }
        leaves[leaf_count] = word;
        leaf_count += sentence->is_leaf[word] != 0;
    }
    leaves[leaf_count] = -1;
    for (int first = 0; first < length; first += LINK_ROWS) {
        int count = length - first < LINK_ROWS ? length - first : LINK_ROWS;
        score_arcs(layer, sentence, panels, leaves, first, count, scores);
        for (int row = 0; row < count; row++) {
            sentence->heads[first + row] = index_of_maximum(scores + row * width, length);
            sentence->put_arcs(sentence->target, first + row, scores + row * width, length);
        }
        score_relations(layer, sentence->outputs, first, sentence->heads + first, count, scores);
        for (int row = 0; row < count; row++) {
            sentence->relations[first + row] = index_of_maximum(scores + row * relation_width, layer->relation_count);
        }
    }
    free(memory);
    return true;
}
