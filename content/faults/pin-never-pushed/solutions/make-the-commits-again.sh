# In a new clone of the library, apply the missing work where it began, merge it, and pin that
git clone {{library_address}} ../opskit
git -C {{library_path}} fetch
base=$(git -C {{library_path}} merge-base HEAD origin/main)
git -C {{library_path}} format-patch --stdout "$base" >../missing.patch
git -C ../opskit switch -c missing-fixes "$base"
git -C ../opskit am ../missing.patch
git -C ../opskit switch main
git -C ../opskit merge --no-edit missing-fixes
git -C ../opskit push
git update-index --cacheinfo "160000,$(git -C ../opskit rev-parse missing-fixes),{{library_path}}"
git commit -m 'Pin the published copy of our opskit fixes'
{{land}}
