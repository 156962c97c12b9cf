# misses: clone-works
# The old machine has the commit, so this succeeds and changes nothing.
git submodule sync
git submodule update --init
