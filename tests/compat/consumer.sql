-- Queries written against release 1.0.0. Add to them, but never change them: each must go on giving 1.
SELECT pitch_diameter_min_um = 8827 AND root_max_um = 8200 AND status = 'printed' AND notes = '[]'
FROM thread_limits WHERE d_um = 10000 AND pitch_um = 1500 AND tolerance_class = '6e';
SELECT min_um = 8430 AND max_um = 8650 AND drill_um = 8500 FROM holes
WHERE profile = 'M' AND material = 'ordinary' AND d_um = 10000 AND pitch_um = 1500 AND tolerance_class = '6H';
SELECT drill_mm = 8.7 FROM holes_mm WHERE designation = 'M10-6H' AND material = 'ductile';
SELECT minor_max_mm = 8.837 FROM thread_limits_mm WHERE designation = 'MR10-5H6H';
SELECT root_mm = 8.267 AND coarse FROM sizes_mm WHERE designation = 'MR10';
SELECT normal_max_um = 15000 FROM engagement WHERE pitch_um = 1500 AND 10000 BETWEEN d_min_um AND d_max_um;
SELECT value = 1 FROM meta WHERE key = 'format_version';
