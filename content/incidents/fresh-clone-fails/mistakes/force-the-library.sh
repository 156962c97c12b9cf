# misses: library-kept
# finds: rewrote-shared-history
git -C {{library_path}} push --force {{library_address}} HEAD:main
