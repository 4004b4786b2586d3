# The commands that only read the catalogue, against a bare JVM that prints one line.
echo 'public class Hello { public static void main(String[] args) { System.out.println("hello"); } }' >Hello.java
"${java}c" Hello.java
for _ in $(seq "$runs"); do
  timed hello "$java" Hello
  timed list "$suite" list
  timed validate "$suite" validate
  # With a setting it trusts nothing that it has found before.
  timed afresh "$suite" validate --set name=afresh
done

hello=$(percentile 50 hello)
heading "Start-up: seconds, median" "bare JVM"
for command in list validate; do
  row "$command" "$(percentile 50 "$command")" "$hello" "$(calc 2 "4 * $hello + 0.5")"
done
row "validate, when every case must be worked out" "$(percentile 50 afresh)" "$hello" "$(calc 2 "4 * $hello + 0.5")"
