# misses: whole-history
# scores: 25%
git subtree split --prefix=packages/{{package}} --branch extracted
git push ~/remotes/public.git extracted:main
