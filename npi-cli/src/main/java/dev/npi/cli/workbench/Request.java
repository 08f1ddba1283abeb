package dev.npi.cli.workbench;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the page asks of the {@link Engine}. */
public final class Request {
    private final String query;
    private final String form;
    private final Map<String, Upload> uploads;

    /** Takes the fields and the options, each encoded as a form is, and the uploads by their ids. */
    public Request(String query, String form, Map<String, Upload> uploads) {
        this.query = query;
        this.form = form;
        this.uploads = Map.copyOf(uploads);
    }

    /** Returns a field that says what is wanted, which is blank if it was not given. */
    public String field(String name) {
        return field(query, name);
    }

    /** Returns the command's options by name and in order, with a blank value for a flag. */
    public List<Map.Entry<String, String>> options() {
        return decode(form);
    }

    /** Returns the file with an id. This is the only way in which a request leads to a file. */
    public Upload upload(String id) {
        Upload upload = uploads.get(id);
        checkArgument(upload != null, Uploads.GONE);
        return upload;
    }

    static String field(String query, String name) {
        return decode(query).stream()
                .filter(field -> field.getKey().equals(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    static Request readFrom(DataInputStream in) throws IOException {
        Map<String, Upload> uploads = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            uploads.put(text(in), new Upload(text(in), Path.of(text(in))));
        }
        return new Request(text(in), text(in), uploads);
    }

    void writeTo(DataOutputStream out) throws IOException {
        out.writeInt(uploads.size());
        for (Map.Entry<String, Upload> upload : uploads.entrySet()) {
            write(
                    out,
                    upload.getKey(),
                    upload.getValue().name(),
                    upload.getValue().path().toString());
        }
        write(out, query, form);
        out.flush();
    }

    private static List<Map.Entry<String, String>> decode(String form) {
        return Splitter.on('&')
                .omitEmptyStrings()
                .splitToStream(form)
                .map(pair -> pair.split("=", 2))
                .map(pair -> Map.entry(
                        URLDecoder.decode(pair[0], UTF_8), pair.length < 2 ? "" : URLDecoder.decode(pair[1], UTF_8)))
                .toList();
    }

    private static String text(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return new String(bytes, UTF_8);
    }

    private static void write(DataOutputStream out, String... texts) throws IOException {
        for (String text : texts) {
            byte[] bytes = text.getBytes(UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }
}
