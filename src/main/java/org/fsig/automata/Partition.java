package org.fsig.automata;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A partition of 0..n-1 that is refined by marking some elements and then splitting them off their blocks. */
final class Partition {
    /** Block b is the stretch of elements from first[b] to end[b], with its marked[b] marked elements in front. */
    private final int[] elements;

    private final int[] first;
    private final int[] end;
    private final int[] marked;
    private final int[] location;
    private final int[] blockOf;
    private final IntArrayList touched = new IntArrayList();
    private int blockCount;

    /** Starts with a block for each key that occurs. */
    Partition(int[] keys, int keyCount) {
        Buckets buckets = Buckets.of(keys, keyCount);
        elements = buckets.items;
        first = new int[keys.length];
        end = new int[keys.length];
        marked = new int[keys.length];
        location = new int[keys.length];
        blockOf = new int[keys.length];
        for (int key = 0; key < keyCount; key++) {
            if (buckets.starts[key] < buckets.starts[key + 1]) {
                addBlock(buckets.starts[key], buckets.starts[key + 1]);
            }
        }
        for (int i = 0; i < elements.length; i++) {
            location[elements[i]] = i;
        }
    }

    int blockCount() {
        return blockCount;
    }

    int blockOf(int element) {
        return blockOf[element];
    }

    int first(int block) {
        return first[block];
    }

    int end(int block) {
        return end[block];
    }

    int element(int index) {
        return elements[index];
    }

    /** Marks an element that is not yet marked. */
    void mark(int element) {
        int block = blockOf[element];
        int front = first[block] + marked[block];
        int displaced = elements[front];
        elements[location[element]] = displaced;
        location[displaced] = location[element];
        elements[front] = element;
        location[element] = front;
        if (marked[block]++ == 0) {
            touched.add(block);
        }
    }

    /** Splits each block into its marked and unmarked elements. The smaller part gets the new number. */
    void split() {
        while (!touched.isEmpty()) {
            int block = touched.popInt();
            int cut = first[block] + marked[block];
            marked[block] = 0;
            if (cut == end[block]) {
                continue;
            }
            if (cut - first[block] <= end[block] - cut) {
                addBlock(first[block], cut);
                first[block] = cut;
            } else {
                addBlock(cut, end[block]);
                end[block] = cut;
            }
        }
    }

    private void addBlock(int from, int to) {
        first[blockCount] = from;
        end[blockCount] = to;
        for (int i = from; i < to; i++) {
            blockOf[elements[i]] = blockCount;
        }
        blockCount++;
    }
}
