# An invented fisheye lens that sees 120 degrees across, in the form that ROS's calibration writes.
image_width: 1280
image_height: 720
distortion_model: equidistant
camera_matrix: {rows: 3, cols: 3, data: [620, 0, 641.5, 0, 620, 357.0, 0, 0, 1]}
distortion_coefficients: {rows: 1, cols: 4, data: [-0.018, 0.004, 0, 0]}
