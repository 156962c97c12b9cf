# misses: site-unchanged
# scores: 0%
# Makes the status clean by recording the newer commits.
git submodule update --init --recursive --remote themes/{{theme}} plugins/{{plugin}}
git commit --all -m 'Update submodules'
