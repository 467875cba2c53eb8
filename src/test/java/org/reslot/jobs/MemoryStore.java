package org.reslot.jobs;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;

/** A store whose writes a test can watch, delay or break. */
public final class MemoryStore implements JobStore {
    public final Map<String, byte[]> objects = new ConcurrentSkipListMap<>();
    public volatile Consumer<String> beforeCreate = key -> {};

    @Override
    public boolean create(String key, byte[] content) {
        beforeCreate.accept(key);
        return objects.putIfAbsent(key, content) == null;
    }

    @Override
    public byte[] read(String key) {
        return objects.get(key);
    }

    @Override
    public List<String> list(String folder) {
        return objects.keySet().stream()
                .filter(key -> key.startsWith(folder))
                .map(key -> key.substring(folder.length()).split("/")[0])
                .distinct()
                .toList();
    }

    @Override
    public URI downloadLink(String key) {
        return URI.create("https://store.example/" + key);
    }
}
