package dev.npi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureOptionsTest {
    private static final Pattern TEXT = Pattern.compile(">([^<>]+)</text");

    @TempDir
    Path folder;

    @Test
    void everyOptionReachesThePicture() throws IOException {
        assertThat(texts("survival appliances.csv --title Toasters --x-label Uses --y-label Gone --x-range 100,5000"
                        + " --y-range 0,0.04 --scale log --failed-share --size 5x4in"))
                .contains("Toasters", "Uses", "Gone", "100", "200", "5000", "0.040")
                .doesNotContain("cycles", "10000", "1.0");
        assertThat(Files.readString(folder.resolve("out.svg"))).contains("viewBox=\"0 0 480 384\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            risks appliances.csv --keep FM9,FM6 --label FM9=FM6,FM6=Seal --chart removal | without FM6;without Seal
            risks appliances.csv --keep FM9 --label FM9=Seal,other=Rest                  | Seal;Rest
            risks appliances.csv --keep FM9 --label FM9=Seal --chart incidence           | mode:;Seal
            incidence appliances-groups.csv --keep FM9 --label FM9=Seal,G1=North         | group:;North;Seal
            combine appliances-groups.csv --unit G1 --label G1=North --chart borrowing   | North;borrowing;own data
            survival appliances-groups.csv --by group --label G1=North                   | group:;North;G2
            """)
    void labelsReachEveryKindOfName(String command, String expected) throws IOException {
        assertThat(texts(command)).contains(expected.split(";"));
    }

    @Test
    void labelsChangeSentencesButNotTables() throws IOException {
        var json = Run.of("risks appliances-groups.csv --by group --label FM9=Seal,G1=North --format json")
                .json();
        assertThat(json.get("findings").toString())
                .contains("group = North: ", "Seal")
                .doesNotContain("FM9", "G1");
        assertThat(json.get("tables").toString()).contains("FM9", "G1").doesNotContain("Seal", "North");
        assertThat(json.get("warnings")).isEmpty();
    }

    @Test
    void aMergedModeThatNoChartNamesTakesItsLabel() {
        Run run = Run.of("redesign appliances.csv --merge X=FM9,FM6 --cost X=5,FM10=1 --at 2500 --label X=Motor");
        assertThat(run.out()).contains("Motor");
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            group:1=AML,mode:1=relapse | AML;relapse | mode 1  |
            0=ALL,1=AML                | AML;mode 1  | relapse | taken as the group. Say which: group:1=AML or mode:1=AML.
            1=AML                      | mode 1      | AML     | its label was not used
            """)
    void aCodeOfTwoKindsIsLabelledAsOneOfThem(String labels, String shown, String hidden, String warning)
            throws IOException {
        Path file = folder.resolve("out.svg");
        Run run = Run.of(
                "incidence - --label " + labels + " -o '" + file + "'",
                "time,mode,group\n1,1,0\n2,2,0\n3,,0\n2,1,1\n4,2,1\n5,,1\n");
        assertThat(TEXT.matcher(Files.readString(file)).results().map(text -> text.group(1)))
                .contains(shown.split(";"))
                .doesNotContain(hidden);
        assertThat(run.err().lines().filter(line -> line.contains("--label")))
                .hasSize(warning == null ? 0 : 1)
                .allMatch(line -> line.contains(warning));
    }

    @Test
    void aLabelThatMatchesNothingIsSaid() {
        assertThat(Run.of("risks appliances.csv --label fm9=Seal").err()).contains("\"fm9\" was not used", "FM9");
        assertThat(Run.of("risks appliances.csv --label group:FM9=Seal").err()).contains("no group has that name");
    }

    @Test
    void aPageGivesEachChartTheOptionsThatSuitIt() throws IOException {
        Path page = folder.resolve("out.html");
        Run run = Run.of("risks appliances.csv --title Toasters --scale weibull --x-label Uses --y-label Gone -o '"
                + page + "'");
        assertThat(run.err()).contains("takes no --y-label");
        assertThat(Files.readString(page))
                .contains("<h1>Toasters</h1>", ">Uses<", ">Probability of having failed<", ">Probability<")
                .doesNotContain(">Gone<", ">cycles<");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            survival --x-range 5                     | --x-range: "5" is not two numbers
            survival --y-range 1,0                   | --y-range: A range needs two finite ends, the lesser first
            survival --x-range 0,9 --scale log       | no place for 0
            survival --y-range 0.1,1 --scale weibull | no place for 0 or 1
            survival --size big                      | --size: "big" is not a size
            survival --size 6x4                      | 200 to 2400 pixels
            survival --size 400x100                  | needs a height of at least
            risks --scale log                        | --chart with one of: incidence, marginal, removal, curve
            risks --chart incidence --failed-share   | --chart with one of: marginal, removal, curve
            risks --label FM9=FM6                    | would both be shown as "FM6"
            risks --label FM9=a,FM9=b                | two labels
            """)
    void whatCannotBeDrawnIsRefusedBeforeAnythingIsWritten(String command, String message) {
        Run.of(command + " appliances.csv -o '" + folder.resolve("a.json") + "' -o '" + folder.resolve("a.svg") + "'")
                .assertRefused(message);
        assertThat(folder).isEmptyDirectory();
    }

    private List<String> texts(String command) throws IOException {
        Path file = folder.resolve("out.svg");
        Run run = Run.of(command + " -o '" + file + "'");
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("was not used");
        return TEXT.matcher(Files.readString(file))
                .results()
                .map(text -> text.group(1))
                .toList();
    }
}
