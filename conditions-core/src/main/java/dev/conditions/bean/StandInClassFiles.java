package dev.conditions.bean;

import java.io.FileNotFoundException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.DescriptiveResource;
import org.springframework.core.io.Resource;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.ClassMetadata;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;

/**
 * Shows Spring's parser one class as given, where no class file is to be read or none exists.
 *
 * @param files null if the given class is all that the parser may see
 */
record StandInClassFiles(AnnotationMetadata given, @Nullable MetadataReaderFactory files)
        implements MetadataReaderFactory, MetadataReader {

    @Override
    public MetadataReader getMetadataReader(String className) throws IOException {
        if (files == null) {
            return this;
        }
        try {
            return files.getMetadataReader(className);
        } catch (FileNotFoundException generatedAtRunTime) {
            if (className.equals(given.getClassName())) {
                return this;
            }
            throw generatedAtRunTime;
        }
    }

    @Override
    public MetadataReader getMetadataReader(Resource resource) throws IOException {
        return files != null ? files.getMetadataReader(resource) : this;
    }

    @Override
    public Resource getResource() {
        return new DescriptiveResource(given.getClassName());
    }

    @Override
    public ClassMetadata getClassMetadata() {
        return given;
    }

    @Override
    public AnnotationMetadata getAnnotationMetadata() {
        return given;
    }
}
