# misses: pointer-published
# scores: 40%
# The fix is published, but everyone's submodule now follows a private copy of the library.
cd vendor/units
git switch {{branch}}
git pull --ff-only
git commit --all -m 'Fix the conversion'
git push
cd ../..
git clone --bare vendor/units ~/remotes/fork.git
git submodule set-url vendor/units ../fork.git
git commit --all -m 'Use my copy of units'
git push
