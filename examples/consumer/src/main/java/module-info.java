/** A program on one method module, which brings core with it. */
module com.example.consumer {
    requires dev.npi.competingrisks;
}
