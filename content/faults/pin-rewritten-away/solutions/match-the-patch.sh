# Find the commit on the library's main that makes the same change
git -C {{library_path}} fetch
patch=$(git -C {{library_path}} show HEAD | git patch-id --stable | cut -d ' ' -f 1)
twin=$(git -C {{library_path}} log -p origin/main | git patch-id --stable | grep "^$patch" | cut -d ' ' -f 2)
git update-index --cacheinfo "160000,$twin,{{library_path}}"
git commit -m 'Follow the rewrite of opskit'
{{land}}
