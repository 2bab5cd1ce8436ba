# Sourced by the consumers' scripts: installs the library in $repository, which is removed when the shell exits.
# Arguments go to Maven.

# A local repository that shares the user's downloads through links, but has its own dev/conditions: the snapshots
# installed here reach no other build, and no older ones reach this one.
repository=$(mktemp -d)
trap 'rm -rf "$repository"' EXIT
shopt -s nullglob
for group in "$HOME"/.m2/repository/*; do
  [[ $group == */dev ]] || ln -s "$group" "$repository"
done

mvn() {
  command mvn --batch-mode --no-transfer-progress -Dmaven.repo.local="$repository" "$@"
}

mvn -pl conditions-bom,conditions-starter,conditions-maven-plugin -am -Dmaven.test.skip -Dmaven.javadoc.skip "$@" install
