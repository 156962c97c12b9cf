# misses: nothing-unwanted
git -C {{library_path}} push {{library_address}} main:rescue
