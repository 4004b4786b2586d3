package org.mcpttss.message;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The fields under one field. Every row of every table searches these, so the hashes of their names lie side by side. */
final class Children extends AbstractList<Field> implements RandomAccess {
    private static final Children NONE = new Children(new Field[0]);

    private final Field[] fields;
    private final int[] hashes;

    private Children(Field[] fields) {
        this.fields = fields;
        this.hashes = new int[fields.length];
        for (int i = 0; i < fields.length; i++) {
            hashes[i] = fields[i].name().hashCode();
        }
    }

    static Children of(List<Field> fields) {
        if (fields instanceof Children children) {
            return children;
        }
        Field[] array = new Field[fields.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = fields.get(i);
        }
        return array.length == 0 ? NONE : new Children(array);
    }

    @Override
    public Field get(int index) {
        return fields[index];
    }

    @Override
    public int size() {
        return fields.length;
    }

    /** The place of the next field of this name, or -1. */
    int next(String name, int from) {
        int hash = name.hashCode();
        for (int i = from; i < hashes.length; i++) {
            if (hashes[i] == hash && fields[i].name().equals(name)) {
                return i;
            }
        }
        return -1;
    }
}
