package io.tartandb.files.parquet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.SizeStatistics;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.statistics.geospatial.GeospatialStatistics;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;

/** Gathers the pages of one column of a row group, each compressed and with a checksum, until the group is written. */
final class ChunkWriter implements PageWriter {
    /** Longer bounds would swell the footer. */
    private static final int MAX_BOUNDS_BYTES = 512;

    private final SchemaElement element;
    private final CompressionCodec codec;
    private final ByteArrayOutputStream dictionary = new ByteArrayOutputStream();
    private final ByteArrayOutputStream pages = new ByteArrayOutputStream();
    private final Set<org.apache.parquet.format.Encoding> encodings = new LinkedHashSet<>();
    private final Statistics<?> statistics;
    private long valueCount;
    private long plainBytes;

    ChunkWriter(SchemaElement element, CompressionCodec codec) {
        this.element = element;
        this.codec = codec;
        statistics = Statistics.createStats(Descriptors.typeOf(element));
    }

    @Override
    public void writePage(
            BytesInput bytes,
            int values,
            int rows,
            Statistics<?> bounds,
            SizeStatistics sizes,
            GeospatialStatistics areas,
            Encoding repetitions,
            Encoding definitions,
            Encoding data)
            throws IOException {
        writePage(bytes, values, rows, bounds, repetitions, definitions, data);
    }

    @Override
    @Deprecated
    public void writePage(
            BytesInput bytes,
            int values,
            Statistics<?> bounds,
            Encoding repetitions,
            Encoding definitions,
            Encoding data)
            throws IOException {
        writePage(bytes, values, values, bounds, repetitions, definitions, data);
    }

    @Override
    public void writePage(
            BytesInput bytes,
            int values,
            int rows,
            Statistics<?> bounds,
            Encoding repetitions,
            Encoding definitions,
            Encoding data)
            throws IOException {
        DataPageHeader header = new DataPageHeader(values, used(data), used(definitions), used(repetitions));
        append(new PageHeader().setType(PageType.DATA_PAGE).setData_page_header(header), bytes, pages);
        statistics.mergeStatistics(bounds);
        valueCount += values;
    }

    @Override
    public void writePageV2(
            int rows,
            int nulls,
            int values,
            BytesInput repetitions,
            BytesInput definitions,
            Encoding encoding,
            BytesInput data,
            Statistics<?> bounds) {
        throw new IllegalStateException("the encoders are set to the first version of pages, which every reader knows");
    }

    @Override
    public void writeDictionaryPage(DictionaryPage page) throws IOException {
        DictionaryPageHeader header = new DictionaryPageHeader(page.getDictionarySize(), used(page.getEncoding()));
        append(
                new PageHeader().setType(PageType.DICTIONARY_PAGE).setDictionary_page_header(header),
                page.getBytes(),
                dictionary);
    }

    private org.apache.parquet.format.Encoding used(Encoding encoding) {
        org.apache.parquet.format.Encoding named = org.apache.parquet.format.Encoding.valueOf(encoding.name());
        encodings.add(named);
        return named;
    }

    private void append(PageHeader header, BytesInput content, ByteArrayOutputStream target) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream((int) content.size());
        content.writeAllTo(plain);
        byte[] packed = Codecs.compress(codec, plain.toByteArray());
        CRC32 checksum = new CRC32();
        checksum.update(packed);
        int start = target.size();
        header.setUncompressed_page_size(plain.size()).setCompressed_page_size(packed.length);
        Util.writePageHeader(header.setCrc((int) checksum.getValue()), target);
        plainBytes += target.size() - start + plain.size();
        target.write(packed);
    }

    /** Writes the chunk, which then starts at an offset of the file, and returns what the footer says of it. */
    ColumnChunk writeTo(OutputStream out, long offset) throws IOException {
        dictionary.writeTo(out);
        pages.writeTo(out);
        ColumnMetaData description = new ColumnMetaData(
                element.getType(),
                List.copyOf(encodings),
                List.of(element.getName()),
                codec,
                valueCount,
                plainBytes,
                getMemSize(),
                offset + dictionary.size());
        if (dictionary.size() > 0) {
            description.setDictionary_page_offset(offset);
        }
        org.apache.parquet.format.Statistics bounds =
                new org.apache.parquet.format.Statistics().setNull_count(statistics.getNumNulls());
        if (statistics.hasNonNullValue() && statistics.isSmallerThan(MAX_BOUNDS_BYTES)) {
            bounds.setMin_value(statistics.getMinBytes()).setMax_value(statistics.getMaxBytes());
        }
        return new ColumnChunk(0).setMeta_data(description.setStatistics(bounds));
    }

    @Override
    public long getMemSize() {
        return (long) dictionary.size() + pages.size();
    }

    @Override
    public long allocatedSize() {
        return getMemSize();
    }

    @Override
    public String memUsageString(String prefix) {
        return prefix + " " + getMemSize() + " bytes";
    }
}
