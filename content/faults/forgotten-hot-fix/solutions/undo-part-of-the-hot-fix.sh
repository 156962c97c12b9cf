# Find the commit behind the value that differs, and undo its temporary part
{{compare_command}} {{app}} {{staging}} {{production}} | cut -d = -f 1 | sort -u > /tmp/differ
key=$(git log -1 -p --format= --grep={{work}} | sed -n 's/^+\([A-Z_]*\)=.*/\1/p' | grep -xFf /tmp/differ | tail -1)
hot_fix=$(git log --format=%H -S$key -- {{production_folder}} | tail -1)
git show $hot_fix
# Its change to the other app can be undone as it is. The patch has moved, and part of it must stay.
git show $hot_fix -- ':!{{production_folder}}' | git apply --reverse --3way
patch=$(git grep -lw $key -- {{production_folder}})
sed -i "/name: $key\$/{N;d;}" $patch
git commit -am 'Undo the temporary part of the hot fix'
{{land}}
