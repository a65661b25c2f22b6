package org.cashmatch.core.result.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;

/** The look that all charts share. It stays clear of JFreeChart's themes, which are global to a JVM. */
final class Canvas {
    // These stay apart for colour-blind readers too.
    static final Color BLUE = new Color(0x2B6CA3);
    static final Color PALE_BLUE = new Color(0xB5D2EA);
    static final Color ORANGE = new Color(0xD55E00);
    static final Color GREEN = new Color(0x009E73);
    static final Color PURPLE = new Color(0x8E44AD);
    static final Color INK = new Color(0x22303C);

    private static final Color GRID = new Color(0xE4E8EC);
    private static final int WIDTH = 800;
    private static final int HEIGHT = 460;
    private static final double PIXELS_A_POINT = 1.5;

    private Canvas() {}

    static XYPlot plot(ValueAxis across, ValueAxis up) {
        XYPlot plot = new XYPlot(null, across, up, null);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(GRID);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        for (ValueAxis axis : List.of(across, up)) {
            axis.setLabelFont(font(Font.PLAIN, 13));
            axis.setLabelPaint(INK);
            axis.setTickLabelFont(font(Font.PLAIN, 12));
            axis.setTickLabelPaint(INK);
            axis.setTickLabelInsets(new RectangleInsets(8, 8, 8, 8));
        }
        across.setTickLabelInsets(new RectangleInsets(3, 14, 3, 14));
        return plot;
    }

    /** Two plots of the same axis across, one above the other. */
    static XYPlot stacked(XYPlot upper, XYPlot lower, double gap) {
        CombinedDomainXYPlot both = new CombinedDomainXYPlot(upper.getDomainAxis());
        both.setGap(gap);
        both.add(upper);
        both.add(lower);
        return both;
    }

    /** Draws flat bars from the low end of each item's interval to the high end, in one colour a series. */
    static XYBarRenderer bars(Color... colours) {
        XYBarRenderer bars = new XYBarRenderer();
        bars.setUseYInterval(true);
        bars.setShadowVisible(false);
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setLegendBar(new Rectangle2D.Double(-5, -5, 10, 10));
        for (int series = 0; series < colours.length; series++) {
            bars.setSeriesPaint(series, colours[series]);
        }
        return bars;
    }

    static BasicStroke dashed(float... pattern) {
        return new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
    }

    static byte[] png(String title, XYPlot plot) {
        JFreeChart chart = new JFreeChart(title, font(Font.BOLD, 16), plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(10, 8, 8, 26));
        chart.getTitle().setPaint(INK);
        chart.getTitle().setHorizontalAlignment(HorizontalAlignment.LEFT);
        chart.getTitle().setPadding(0, 10, 10, 0);
        chart.getLegend().setItemFont(font(Font.PLAIN, 12));
        chart.getLegend().setItemPaint(INK);
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 14));
        BufferedImage image = new BufferedImage(
                (int) (WIDTH * PIXELS_A_POINT), (int) (HEIGHT * PIXELS_A_POINT), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PIXELS_A_POINT, PIXELS_A_POINT);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Font font(int style, int size) {
        return new Font(Font.SANS_SERIF, style, size);
    }
}
