value dead_header 'PROFILER TRACE raw'
pick cleaned_path run.trace out.trace profile.trace
pick sample_name startup.trace example.trace
value other_cleaned_path "$assets/$sample_name"
value sample_line '# Written by hand, to show the format. Times are in milliseconds.'

draw carrier chore
back_before_release added_at 14 18
as "$carrier_author"
edits "$carrier"
write_binary 1600 "$dead_header, all threads" "$cleaned_path"
commit "$carrier_subject"
value first_bad "$(git rev-parse HEAD)"
value added_id "${first_bad:0:7}"
insert_before "$place"

pick_person mover "$carrier_author"
back_before_release moved_at 9 12
as "$mover"
mv "$cleaned_path" "$other_cleaned_path"
commit 'Tidy the top folder'
value moved_id "$(git rev-parse --short HEAD)"
insert_before "$place"

draw second_carrier chore
back_before_release rerun_at 4 7
as "$second_carrier_author"
edits "$second_carrier"
write_binary 200 "$dead_header, main thread" "$other_cleaned_path"
commit "$second_carrier_subject"
value rerun_id "$(git rev-parse --short HEAD)"
insert_before "$place"

back_before_release replaced_at 0 2
as "$mover"
write "$other_cleaned_path" "$sample_line" 'start  length  step' '0      41      import' '41     7       read settings' \
  '48     12      load data' '60     3       first answer'
commit 'Give an example of a trace that people can read

What was here before was raw output from the profiler, committed by accident.'
value sample_id "$(git rev-parse --short HEAD)"
insert_before "$place"
